"""Rule text to syntax trees, and back."""
