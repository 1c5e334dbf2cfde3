"""What is watched from outside the vehicles: their promises, who waits for whom, and the reasons for their speeds."""
