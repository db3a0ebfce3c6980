/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dipole Array</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Dipoles with a common shape, line and load.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getName <em>Name</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getWiring <em>Wiring</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getOriginX <em>Origin X</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getOriginY <em>Origin Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getOriginZ <em>Origin Z</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getRotationX <em>Rotation X</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getRotationY <em>Rotation Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getRotationZ <em>Rotation Z</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getDipole <em>Dipole</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getLine <em>Line</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getStub <em>Stub</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getLoads <em>Loads</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getOverrides <em>Overrides</em>}</li>
 *   <li>{@link org.vanatta.model.design.DipoleArray#getPairs <em>Pairs</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getDipoleArray()
 * @model abstract="true"
 * @generated
 */
public interface DipoleArray extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the array. Its third element can be referred to as name.3.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Wiring</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.Wiring}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which elements the common line joins.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wiring</em>' attribute.
	 * @see org.vanatta.model.design.Wiring
	 * @see #setWiring(Wiring)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_Wiring()
	 * @model
	 * @generated
	 */
	Wiring getWiring();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getWiring <em>Wiring</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wiring</em>' attribute.
	 * @see org.vanatta.model.design.Wiring
	 * @see #getWiring()
	 * @generated
	 */
	void setWiring(Wiring value);

	/**
	 * Returns the value of the '<em><b>Origin X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The x coordinate of the centre of the array.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin X</em>' attribute.
	 * @see #setOriginX(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_OriginX()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getOriginX();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getOriginX <em>Origin X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin X</em>' attribute.
	 * @see #getOriginX()
	 * @generated
	 */
	void setOriginX(Expression value);

	/**
	 * Returns the value of the '<em><b>Origin Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The y coordinate of the centre of the array.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin Y</em>' attribute.
	 * @see #setOriginY(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_OriginY()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getOriginY();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getOriginY <em>Origin Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin Y</em>' attribute.
	 * @see #getOriginY()
	 * @generated
	 */
	void setOriginY(Expression value);

	/**
	 * Returns the value of the '<em><b>Origin Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The z coordinate of the centre of the array.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin Z</em>' attribute.
	 * @see #setOriginZ(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_OriginZ()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' otherwise='0'"
	 * @generated
	 */
	Expression getOriginZ();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getOriginZ <em>Origin Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin Z</em>' attribute.
	 * @see #getOriginZ()
	 * @generated
	 */
	void setOriginZ(Expression value);

	/**
	 * Returns the value of the '<em><b>Rotation X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The turn of the array about x. The turns apply in the order x, y, z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rotation X</em>' attribute.
	 * @see #setRotationX(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_RotationX()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='0'"
	 * @generated
	 */
	Expression getRotationX();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getRotationX <em>Rotation X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rotation X</em>' attribute.
	 * @see #getRotationX()
	 * @generated
	 */
	void setRotationX(Expression value);

	/**
	 * Returns the value of the '<em><b>Rotation Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The turn of the array about y. The turns apply in the order x, y, z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rotation Y</em>' attribute.
	 * @see #setRotationY(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_RotationY()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='0'"
	 * @generated
	 */
	Expression getRotationY();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getRotationY <em>Rotation Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rotation Y</em>' attribute.
	 * @see #getRotationY()
	 * @generated
	 */
	void setRotationY(Expression value);

	/**
	 * Returns the value of the '<em><b>Rotation Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The turn of the array about z. The turns apply in the order x, y, z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rotation Z</em>' attribute.
	 * @see #setRotationZ(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_RotationZ()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='0'"
	 * @generated
	 */
	Expression getRotationZ();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getRotationZ <em>Rotation Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rotation Z</em>' attribute.
	 * @see #getRotationZ()
	 * @generated
	 */
	void setRotationZ(Expression value);

	/**
	 * Returns the value of the '<em><b>Dipole</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The common dipole.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Dipole</em>' containment reference.
	 * @see #setDipole(DipoleTemplate)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_Dipole()
	 * @model containment="true"
	 * @generated
	 */
	DipoleTemplate getDipole();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getDipole <em>Dipole</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dipole</em>' containment reference.
	 * @see #getDipole()
	 * @generated
	 */
	void setDipole(DipoleTemplate value);

	/**
	 * Returns the value of the '<em><b>Line</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The common line.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Line</em>' containment reference.
	 * @see #setLine(Line)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_Line()
	 * @model containment="true"
	 * @generated
	 */
	Line getLine();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getLine <em>Line</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Line</em>' containment reference.
	 * @see #getLine()
	 * @generated
	 */
	void setLine(Line value);

	/**
	 * Returns the value of the '<em><b>Stub</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The stub on an element that is its own mate.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stub</em>' containment reference.
	 * @see #setStub(CentreStub)
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_Stub()
	 * @model containment="true"
	 * @generated
	 */
	CentreStub getStub();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.DipoleArray#getStub <em>Stub</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stub</em>' containment reference.
	 * @see #getStub()
	 * @generated
	 */
	void setStub(CentreStub value);

	/**
	 * Returns the value of the '<em><b>Loads</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Load}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Loads in series at the terminals of every dipole.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Loads</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_Loads()
	 * @model containment="true"
	 * @generated
	 */
	EList<Load> getLoads();

	/**
	 * Returns the value of the '<em><b>Overrides</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.ElementOverride}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What differs for single elements.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Overrides</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_Overrides()
	 * @model containment="true"
	 * @generated
	 */
	EList<ElementOverride> getOverrides();

	/**
	 * Returns the value of the '<em><b>Pairs</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.PairOverride}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What differs for single lines.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pairs</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDipoleArray_Pairs()
	 * @model containment="true"
	 * @generated
	 */
	EList<PairOverride> getPairs();

} // DipoleArray
