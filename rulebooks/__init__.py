"""One manifest per selectable rulebook."""
