"""Member forces from the exports of analysis programs."""
