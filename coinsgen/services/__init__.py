"""Clients for outside services. This is the only package that makes HTTP requests.

`registry` lists the remote sources of metadata, `protocol` says what the client of each must do, and `lookup` asks
them. `library_systems` makes the clients for a library's own resolver and catalogue. All of them use `http`.
"""
