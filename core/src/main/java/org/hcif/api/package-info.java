/** The library: everything public here keeps working in every later release. Start with {@link org.hcif.api.HcifModel}. */
@NullMarked
package org.hcif.api;

import org.jspecify.annotations.NullMarked;
