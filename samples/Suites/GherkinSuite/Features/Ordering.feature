Feature: Ordering

  Background:
    Given the shop is open

  Scenario: The seeded products are listed
    Then the products are
      | name |
      | Lamp |
      | Desk |

  Rule: An order reaches the database

    Scenario Outline: Ordering a <product>
      When I order a <product>
      Then there are <count> orders

      Examples: Lighting
        | product | count |
        | Lamp    | 1     |

      Examples: Furniture
        | product | count |
        | Desk    | 1     |
