"""What only the web edition has."""
