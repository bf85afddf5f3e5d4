package org.hearsay.api.workload;

import java.time.Duration;
import java.util.List;
import org.hearsay.api.SettingException;

/** One row of a {@link World#table}. */
public interface Row {
  /** Since the run began. Among dates or Unix times, the earliest is time zero. */
  Duration time();

  /** The columns that were asked for, in that order. None is empty. */
  List<String> cells();

  /** An exception to throw, which names the file and the line. */
  SettingException fault(String problem);
}
