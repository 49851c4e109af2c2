"""A report in LaTeX. No TeX from a bibliography is copied into it: all is written anew from known commands."""
