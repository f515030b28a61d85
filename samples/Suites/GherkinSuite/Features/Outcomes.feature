Feature: Outcomes

  Scenario: Fails
    When a step fails
    Then a step passes

  @retry
  Scenario: Passes on a retry
    Given a step passes
    When a step fails in the first session
    Then a step passes

  Scenario: A step passes on a retry
    When a step fails once

  Scenario: Has no definition
    When nobody has written this step
    Then a step passes

  Scenario: Skips itself
    When a step skips
    Then a step passes

  @impatient
  Scenario: Times out
    When a step waits for ever

  @unprepared
  Scenario: Has a hook that fails
    Then a step passes

  @ignore
  Scenario: Is ignored
    Then a step passes
