package org.hearsay.host;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** IPv4 addresses as numbers and as text. No name is ever looked up. */
public final class Ipv4 {
  public static final int BROADCAST = -1;

  private static final String PART = "(0|[1-9]\\d?|1\\d\\d|2[0-4]\\d|25[0-5])";
  private static final Pattern DOTTED = Pattern.compile(String.join("\\.", PART, PART, PART, PART));

  private Ipv4() {}

  static int parse(String address) {
    Matcher parts = DOTTED.matcher(address);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'" + address + "' is not an IPv4 address such as 10.1.0.7");
    }
    int number = 0;
    for (int part = 1; part <= parts.groupCount(); part++) {
      number = number << Byte.SIZE | Integer.parseInt(parts.group(part));
    }
    return number;
  }

  static String format(int address) {
    return (address >>> 24)
        + "."
        + (address >>> 16 & 0xff)
        + "."
        + (address >>> 8 & 0xff)
        + "."
        + (address & 0xff);
  }
}
