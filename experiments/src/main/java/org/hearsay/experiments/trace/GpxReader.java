package org.hearsay.experiments.trace;

import java.util.ArrayList;
import java.util.List;
import org.hearsay.experiments.files.XmlStream;

/** GPX. Each track is a node, called by its name or else by its number. */
final class GpxReader implements XmlReader.Content {
  private static final int TRACK_DEPTH = 2;
  private static final int POINT_DEPTH = 4;

  private final ParseContext context;
  private final Times times;
  private final SampledTracks logs;
  private final List<Waypoint> points = new ArrayList<>();
  private int tracks;
  private String name = "";
  private String time = "";
  private double longitude;
  private double latitude;

  GpxReader(ParseContext context) {
    this.context = context;
    times = new Times(context);
    logs = new SampledTracks(context);
    context.declareDegrees();
  }

  @Override
  public void open(String element, int depth, XmlStream xml) {
    if (depth == TRACK_DEPTH) {
      name = "";
      if (element.equals("wpt") || element.equals("rte")) {
        context.note("waypoints and routes are passed over; only tracks are nodes");
      }
    } else if (depth == POINT_DEPTH && element.equals("trkpt")) {
      longitude = context.number(xml.required("lon"), "lon");
      latitude = context.number(xml.required("lat"), "lat");
      time = "";
    }
  }

  @Override
  public void close(String element, int depth, String text) {
    if (depth == TRACK_DEPTH + 1 && element.equals("name")) {
      name = text;
    } else if (depth == POINT_DEPTH + 1 && element.equals("time")) {
      time = text;
    } else if (depth == POINT_DEPTH && element.equals("trkpt")) {
      if (time.isEmpty() || points.size() >= Limits.RECORDS) {
        throw context.fault(
            time.isEmpty() ? "the trkpt has no time" : ParseContext.TOO_MANY_RECORDS);
      }
      points.add(new Waypoint(times.read(time, ""), longitude, latitude));
    } else if (depth == TRACK_DEPTH && element.equals("trk")) {
      String own = name.isEmpty() ? Integer.toString(tracks) : name;
      String id = logs.has(own) ? own + "#" + tracks : own;
      points.forEach(point -> logs.add(id, point.time(), point.x(), point.y()));
      points.clear();
      tracks++;
    }
  }

  @Override
  public Trace finish() {
    return context.finish("GPX", logs.movers(times.origin()));
  }
}
