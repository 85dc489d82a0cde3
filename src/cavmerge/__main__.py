"""`python -m cavmerge` is the `cavmerge` command."""

from cavmerge.cli import main

main()
