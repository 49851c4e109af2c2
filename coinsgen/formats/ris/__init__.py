"""RIS, the tagged format that reference managers and databases export."""
