"""Each chapter as a Jupyter notebook."""
