/** Sources that walk trees and directories. */
@NullMarked
package dev.funjvm.iter.internal.walk;

import org.jspecify.annotations.NullMarked;
