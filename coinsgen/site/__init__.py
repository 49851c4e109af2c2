"""The static site: its pages, the preview server and the output folder. Start reading at build.py."""
