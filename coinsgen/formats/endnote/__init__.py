"""EndNote's two formats, XML and tagged lines. They name the same generic fields, whose meaning depends on the type."""
