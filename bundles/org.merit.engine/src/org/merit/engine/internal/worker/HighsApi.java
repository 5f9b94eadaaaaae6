package org.merit.engine.internal.worker;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.eclipse.jdt.annotation.Nullable;

/** The functions of highs_c_api.h that Merit calls, under their own names. */
final class HighsApi {
  static final int ERROR = -1;

  /** HighsCCallbackType. */
  public interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
  }

  private HighsApi() {}

  /** Throws UnsatisfiedLinkError if the file is not a HiGHS that this machine can run. */
  static void load(String file) {
    if (Platform.isLinux()) {
      // The library's RUNPATH has empty entries, which would look for these in the current folder.
      for (String name : new String[] {"libm.so.6", "libgcc_s.so.1", "libstdc++.so.6"}) {
        NativeLibrary.getInstance(name);
      }
    }
    Native.register(HighsApi.class, NativeLibrary.getInstance(file));
    if (Highs_getSizeofHighsInt(Pointer.NULL) != Integer.BYTES) {
      throw new UnsatisfiedLinkError("it was built with 64-bit indices");
    }
  }

  static native int Highs_getSizeofHighsInt(Pointer highs);

  static native Pointer Highs_create();

  static native void Highs_destroy(Pointer highs);

  static native int Highs_passMip(
      Pointer highs,
      int columns,
      int rows,
      int entries,
      int matrixFormat,
      int sense,
      double offset,
      double[] costs,
      double[] lower,
      double[] upper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values,
      int @Nullable [] integrality);

  static native int Highs_addCols(
      Pointer highs,
      int columns,
      double[] costs,
      double[] lower,
      double[] upper,
      int entries,
      int[] starts,
      int[] indices,
      double[] values);

  static native int Highs_addRows(
      Pointer highs,
      int rows,
      double[] lower,
      double[] upper,
      int entries,
      int[] starts,
      int[] indices,
      double[] values);

  static native int Highs_changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

  static native int Highs_changeColsBoundsByRange(
      Pointer highs, int first, int last, double[] lower, double[] upper);

  static native int Highs_changeObjectiveOffset(Pointer highs, double offset);

  static native int Highs_changeColCost(Pointer highs, int column, double cost);

  static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

  static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

  static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

  static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

  static native int Highs_setSolution(
      Pointer highs, double[] values, Pointer rowValues, Pointer reducedCosts, Pointer rowDuals);

  static native int Highs_setCallback(Pointer highs, Listener listener, Pointer user);

  static native int Highs_startCallback(Pointer highs, int type);

  static native Pointer Highs_getCallbackDataOutItem(Pointer out, String item);

  static native int Highs_run(Pointer highs);

  static native int Highs_clearSolver(Pointer highs);

  static native int Highs_getBasicVariables(Pointer highs, int[] variables);

  static native int Highs_getBasisSolve(
      Pointer highs, double[] rhs, double[] solution, Pointer count, Pointer indexes);

  static native int Highs_getModelStatus(Pointer highs);

  static native double Highs_getObjectiveValue(Pointer highs);

  static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

  static native int Highs_getInt64InfoValue(Pointer highs, String info, long[] value);

  static native int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

  static native int Highs_getSolution(
      Pointer highs,
      double @Nullable [] values,
      Pointer reducedCosts,
      Pointer rowValues,
      double @Nullable [] rowDuals);
}
