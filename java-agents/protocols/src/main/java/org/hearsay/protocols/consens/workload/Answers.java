package org.hearsay.protocols.consens.workload;

import org.hearsay.api.workload.Metrics;
import org.hearsay.protocols.consens.Answer;

/** Counts answers by their source, and by how they compare with the server's versions. */
final class Answers {
  private long all;
  private long consistent;
  private long olderThanReport;
  private long hits;
  private long lazy;
  private long opportunistic;

  /** Counts an answer, given the item's versions at the query and at the client's last report. */
  void add(Answer answer, long versionAtQuery, long versionAtReport) {
    boolean current = answer.version() >= versionAtQuery;
    boolean early = answer.source() == Answer.Source.OPPORTUNISTIC;
    all++;
    consistent += current ? 1 : 0;
    olderThanReport += answer.version() < versionAtReport ? 1 : 0;
    hits += answer.source() == Answer.Source.VALIDATED || (early && current) ? 1 : 0;
    lazy += answer.source() == Answer.Source.LAZY ? 1 : 0;
    opportunistic += early ? 1 : 0;
  }

  void reportConsistency(Metrics metrics, String name) {
    metrics.declareShare(name);
    metrics.ratio(name, (double) consistent, (double) all);
  }

  void report(Metrics metrics, double intervals) {
    reportConsistency(metrics, "consistency");
    metrics.ratio("cache_hit_rate", (double) hits, (double) all);
    metrics.put("answers_older_than_report", (double) olderThanReport);
    metrics.ratio("lazy_requests_per_ir", (double) lazy, intervals);
    metrics.ratio("opportunistic_accesses_per_ir", (double) opportunistic, intervals);
  }
}
