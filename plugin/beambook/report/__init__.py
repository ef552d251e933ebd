"""From results to one neutral document, and from that to Markdown and Typst; also JSON and CSV."""
