"""Histories of stress, or of the loads that give it. They are long, so each is read only when its turn comes."""
