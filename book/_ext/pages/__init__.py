"""The book's directives, for the web and for paper alike."""
