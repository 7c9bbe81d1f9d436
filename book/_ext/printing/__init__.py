"""What only the PDF has."""
