"""Bring what any release has stored into today's format. No other code knows of an earlier release.

Everything here works on plain dicts and lists, and leaves its arguments as they are.
"""

FORMAT_VERSION = 2
"""The version of all that this release stores. Releases 0.1.0 to 0.3.0 stored version 1."""
