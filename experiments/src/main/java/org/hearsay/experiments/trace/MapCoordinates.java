package org.hearsay.experiments.trace;

import java.util.Optional;

/**
 * The coordinate system of a map, which the traces on it share.
 *
 * @param projection empty if the map does not say where on the globe it lies
 */
public record MapCoordinates(Optional<Projection> projection) {}
