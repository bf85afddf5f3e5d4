package org.hearsay.host;

/** A node's radio or wire on one network. It sleeps while every agent that uses it does. */
final class SharedDevice {
  final int network;
  private final Stage stage;
  private int users;
  private int sleepers;
  private RadioReading reading = RadioReading.steady(0, 0, 0);

  SharedDevice(Stage stage, int network) {
    this.stage = stage;
    this.network = network;
  }

  private boolean isAsleep() {
    return users > 0 && sleepers == users;
  }

  void addUser(Port port) {
    if (isAsleep()) {
      stage.simulator.setAsleep(stage.actionTime(), port, false);
    }
    users++;
  }

  /** One of its users falls asleep, or wakes. */
  void setAsleep(long time, Port port, boolean asleep) {
    boolean wasAsleep = isAsleep();
    sleepers += asleep ? 1 : -1;
    if (stage.experiment.services().size() > 1) {
      stage.simulator.hold(time, port, asleep);
    }
    if (isAsleep() != wasAsleep) {
      stage.simulator.setAsleep(time, port, asleep);
    }
  }

  /** Whether it is awake although one of its users is asleep. */
  boolean isKeptAwake() {
    return sleepers > 0 && !isAsleep();
  }

  RadioReading reading() {
    return reading;
  }

  void read(RadioReading latest) {
    reading = latest;
  }
}
