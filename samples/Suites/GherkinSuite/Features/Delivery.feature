Feature: Delivery

  Scenario: The carrier says how long it takes
    Given the carrier answers
      """
      { "days": 3 }
      """
    Then delivery takes 3 days

  Scenario: One user sees another's order
    When ann orders a Lamp
    Then bob sees 1 order
