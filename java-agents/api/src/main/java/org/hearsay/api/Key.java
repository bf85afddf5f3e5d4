package org.hearsay.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record component a scenario key, under its name in snake case.
 *
 * <p>A component may be an {@code int}, {@code long}, {@code double}, {@code boolean}, {@code
 * String}, {@code Duration}, {@code Path}, an enum (written in kebab case), a record of further
 * keys, a {@code List} of these, or an {@code Optional} of these, which is empty for {@code off}.
 * For a rule that spans keys, throw {@link SettingException} from the record's constructor.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
  /**
   * The default, as a scenario would write it on one line: {@code "2s"}, {@code "[0, 1]"}. Empty
   * makes a plain value required.
   */
  String value() default "";

  /** What the key means, in whole sentences, for {@code hearsay list} and the reference. */
  String doc() default "";

  Unit unit() default Unit.NONE;

  /** The least value, in the base unit; seconds for a {@code Duration}. */
  double min() default 0;

  double max() default Double.POSITIVE_INFINITY;

  /** Whether zero is refused. */
  boolean positive() default false;

  /**
   * Whether an empty {@code Optional} means that the value is chosen automatically. A scenario may
   * then write {@code auto} as well as {@code off}. Results record both as {@code off}.
   */
  boolean auto() default false;
}
