"""`python -m sumo_coop`."""

from sumo_coop.cli import main

if __name__ == "__main__":
    main(prog_name="sumo-coop")
