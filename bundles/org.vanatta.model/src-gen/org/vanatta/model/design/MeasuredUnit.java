/**
 */
package org.vanatta.model.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Measured Unit</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What measured values are.
 * <!-- end-model-doc -->
 * @see org.vanatta.model.design.DesignPackage#getMeasuredUnit()
 * @model
 * @generated
 */
public enum MeasuredUnit implements Enumerator {
	/**
	 * The '<em><b>Dbsm</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DBSM_VALUE
	 * @generated
	 * @ordered
	 */
	DBSM(0, "dbsm", "dbsm"),

	/**
	 * The '<em><b>Db Lambda2</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DB_LAMBDA2_VALUE
	 * @generated
	 * @ordered
	 */
	DB_LAMBDA2(1, "dbLambda2", "db-lambda2"),

	/**
	 * The '<em><b>Square Metres</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SQUARE_METRES_VALUE
	 * @generated
	 * @ordered
	 */
	SQUARE_METRES(2, "squareMetres", "m2"),

	/**
	 * The '<em><b>Backscatter</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BACKSCATTER_VALUE
	 * @generated
	 * @ordered
	 */
	BACKSCATTER(3, "backscatter", "backscatter"),

	/**
	 * The '<em><b>Relative Db</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RELATIVE_DB_VALUE
	 * @generated
	 * @ordered
	 */
	RELATIVE_DB(4, "relativeDb", "relative-db");

	/**
	 * The '<em><b>Dbsm</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DBSM
	 * @model name="dbsm"
	 * @generated
	 * @ordered
	 */
	public static final int DBSM_VALUE = 0;

	/**
	 * The '<em><b>Db Lambda2</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #DB_LAMBDA2
	 * @model name="dbLambda2" literal="db-lambda2"
	 * @generated
	 * @ordered
	 */
	public static final int DB_LAMBDA2_VALUE = 1;

	/**
	 * The '<em><b>Square Metres</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #SQUARE_METRES
	 * @model name="squareMetres" literal="m2"
	 * @generated
	 * @ordered
	 */
	public static final int SQUARE_METRES_VALUE = 2;

	/**
	 * The '<em><b>Backscatter</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #BACKSCATTER
	 * @model name="backscatter"
	 * @generated
	 * @ordered
	 */
	public static final int BACKSCATTER_VALUE = 3;

	/**
	 * The '<em><b>Relative Db</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #RELATIVE_DB
	 * @model name="relativeDb" literal="relative-db"
	 * @generated
	 * @ordered
	 */
	public static final int RELATIVE_DB_VALUE = 4;

	/**
	 * An array of all the '<em><b>Measured Unit</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final MeasuredUnit[] VALUES_ARRAY =
		new MeasuredUnit[] {
			DBSM,
			DB_LAMBDA2,
			SQUARE_METRES,
			BACKSCATTER,
			RELATIVE_DB,
		};

	/**
	 * A public read-only list of all the '<em><b>Measured Unit</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<MeasuredUnit> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Measured Unit</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static MeasuredUnit get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			MeasuredUnit result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Measured Unit</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static MeasuredUnit getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			MeasuredUnit result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Measured Unit</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static MeasuredUnit get(int value) {
		switch (value) {
			case DBSM_VALUE: return DBSM;
			case DB_LAMBDA2_VALUE: return DB_LAMBDA2;
			case SQUARE_METRES_VALUE: return SQUARE_METRES;
			case BACKSCATTER_VALUE: return BACKSCATTER;
			case RELATIVE_DB_VALUE: return RELATIVE_DB;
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
	private MeasuredUnit(int value, String name, String literal) {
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
	
} //MeasuredUnit
