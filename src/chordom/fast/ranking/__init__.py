"""The solutions in order of cost. ``best_first`` is the way in."""
