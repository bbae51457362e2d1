rules:
  # The docs name actions by their major tags.
  unpinned-uses:
    config:
      policies:
        "*": ref-pin
  # It asks for `uses: $/`, which GitHub's workflow parser in our tests does not take.
  self-repository:
    disable: true
