# Makes this folder a project of its own. Everything else is the default.
version: 1
