"""What a vehicle knows: the paths across a junction, messages, its neighbours, and its whole snapshot."""
