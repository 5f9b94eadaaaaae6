/** Running a study on a Slurm cluster. Not API. */
@NonNullByDefault
package org.merit.study.slurm;

import org.eclipse.jdt.annotation.NonNullByDefault;
