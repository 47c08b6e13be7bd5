package org.hcif.core.flow;

import org.hcif.core.term.ModelFault;

/**
 * Why a flow cannot go on.
 *
 * @param chatter whether it switches back and forth without end, rather than having no value
 */
public record Halt(ModelFault fault, boolean chatter) {}
