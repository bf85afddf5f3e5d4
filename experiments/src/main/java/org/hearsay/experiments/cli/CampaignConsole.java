package org.hearsay.experiments.cli;

import static java.util.Objects.requireNonNull;

import org.hearsay.experiments.execution.Campaign;
import org.jspecify.annotations.Nullable;

/** A campaign's messages and progress bar, on standard error. */
final class CampaignConsole implements Campaign.Console {
  private final boolean showsProgress;
  private @Nullable Progress progress;
  private int done;

  CampaignConsole(boolean showsProgress) {
    this.showsProgress = showsProgress;
  }

  @Override
  public void say(String message) {
    boolean overBar = progress != null && Boolean.getBoolean("hearsay.terminal");
    System.err.println((overBar ? "\r\033[K" : "") + "hearsay: " + message);
  }

  @Override
  public void expect(int runs) {
    if (progress != null) {
      progress.close();
    }
    done = 0;
    progress = runs == 0 ? null : new Progress("runs", runs, showsProgress);
    if (progress != null) {
      progress.start();
    }
  }

  @Override
  public void finishedOne() {
    requireNonNull(progress).show(++done);
  }
}
