"""The second stage of a step: at each managed junction, vehicles observe each other and exchange messages."""
