"""The editor in the browser. It adds routes to a running server, and nothing to a built site."""
