Feature: Shop

  Scenario: One
    Then Passes

  Scenario: Other
    Then Fails
