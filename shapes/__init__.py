"""The SHACL shapes, the engines that run them, and the reports of what they find."""
