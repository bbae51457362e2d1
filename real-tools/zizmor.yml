rules:
  # The docs name actions by their major tags.
  unpinned-uses:
    config:
      policies:
        "*": ref-pin
  # Our own workflows run the action that they have checked out, with `uses: ./`.
  self-repository:
    disable: true
