/**
 */
package org.vanatta.model.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Wiring</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * Which element is the mate of which.
 * <!-- end-model-doc -->
 * @see org.vanatta.model.design.DesignPackage#getWiring()
 * @model
 * @generated
 */
public enum Wiring implements Enumerator {
	/**
	 * The '<em><b>Through Centre</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #THROUGH_CENTRE_VALUE
	 * @generated
	 * @ordered
	 */
	THROUGH_CENTRE(0, "throughCentre", "centre"),

	/**
	 * The '<em><b>Across X</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ACROSS_X_VALUE
	 * @generated
	 * @ordered
	 */
	ACROSS_X(1, "acrossX", "across-x"),

	/**
	 * The '<em><b>Across Y</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ACROSS_Y_VALUE
	 * @generated
	 * @ordered
	 */
	ACROSS_Y(2, "acrossY", "across-y"),

	/**
	 * The '<em><b>Pair By Pair</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PAIR_BY_PAIR_VALUE
	 * @generated
	 * @ordered
	 */
	PAIR_BY_PAIR(3, "pairByPair", "pairs");

	/**
	 * The '<em><b>Through Centre</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #THROUGH_CENTRE
	 * @model name="throughCentre" literal="centre"
	 * @generated
	 * @ordered
	 */
	public static final int THROUGH_CENTRE_VALUE = 0;

	/**
	 * The '<em><b>Across X</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ACROSS_X
	 * @model name="acrossX" literal="across-x"
	 * @generated
	 * @ordered
	 */
	public static final int ACROSS_X_VALUE = 1;

	/**
	 * The '<em><b>Across Y</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #ACROSS_Y
	 * @model name="acrossY" literal="across-y"
	 * @generated
	 * @ordered
	 */
	public static final int ACROSS_Y_VALUE = 2;

	/**
	 * The '<em><b>Pair By Pair</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PAIR_BY_PAIR
	 * @model name="pairByPair" literal="pairs"
	 * @generated
	 * @ordered
	 */
	public static final int PAIR_BY_PAIR_VALUE = 3;

	/**
	 * An array of all the '<em><b>Wiring</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final Wiring[] VALUES_ARRAY =
		new Wiring[] {
			THROUGH_CENTRE,
			ACROSS_X,
			ACROSS_Y,
			PAIR_BY_PAIR,
		};

	/**
	 * A public read-only list of all the '<em><b>Wiring</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<Wiring> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Wiring</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Wiring get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Wiring result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Wiring</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Wiring getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			Wiring result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Wiring</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static Wiring get(int value) {
		switch (value) {
			case THROUGH_CENTRE_VALUE: return THROUGH_CENTRE;
			case ACROSS_X_VALUE: return ACROSS_X;
			case ACROSS_Y_VALUE: return ACROSS_Y;
			case PAIR_BY_PAIR_VALUE: return PAIR_BY_PAIR;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private Wiring(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //Wiring
