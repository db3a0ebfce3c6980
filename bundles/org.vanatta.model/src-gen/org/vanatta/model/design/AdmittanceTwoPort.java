/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Admittance Two Port</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A reciprocal two-port given by its admittance matrix.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.AdmittanceTwoPort#getG11 <em>G11</em>}</li>
 *   <li>{@link org.vanatta.model.design.AdmittanceTwoPort#getB11 <em>B11</em>}</li>
 *   <li>{@link org.vanatta.model.design.AdmittanceTwoPort#getG12 <em>G12</em>}</li>
 *   <li>{@link org.vanatta.model.design.AdmittanceTwoPort#getB12 <em>B12</em>}</li>
 *   <li>{@link org.vanatta.model.design.AdmittanceTwoPort#getG22 <em>G22</em>}</li>
 *   <li>{@link org.vanatta.model.design.AdmittanceTwoPort#getB22 <em>B22</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getAdmittanceTwoPort()
 * @model
 * @generated
 */
public interface AdmittanceTwoPort extends Part {
	/**
	 * Returns the value of the '<em><b>G11</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The real part of Y11.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>G11</em>' attribute.
	 * @see #setG11(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAdmittanceTwoPort_G11()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ADMITTANCE' otherwise='0'"
	 * @generated
	 */
	Expression getG11();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.AdmittanceTwoPort#getG11 <em>G11</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>G11</em>' attribute.
	 * @see #getG11()
	 * @generated
	 */
	void setG11(Expression value);

	/**
	 * Returns the value of the '<em><b>B11</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The imaginary part of Y11.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>B11</em>' attribute.
	 * @see #setB11(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAdmittanceTwoPort_B11()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ADMITTANCE' otherwise='0'"
	 * @generated
	 */
	Expression getB11();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.AdmittanceTwoPort#getB11 <em>B11</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>B11</em>' attribute.
	 * @see #getB11()
	 * @generated
	 */
	void setB11(Expression value);

	/**
	 * Returns the value of the '<em><b>G12</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The real part of Y12.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>G12</em>' attribute.
	 * @see #setG12(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAdmittanceTwoPort_G12()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ADMITTANCE' otherwise='0'"
	 * @generated
	 */
	Expression getG12();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.AdmittanceTwoPort#getG12 <em>G12</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>G12</em>' attribute.
	 * @see #getG12()
	 * @generated
	 */
	void setG12(Expression value);

	/**
	 * Returns the value of the '<em><b>B12</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The imaginary part of Y12.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>B12</em>' attribute.
	 * @see #setB12(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAdmittanceTwoPort_B12()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ADMITTANCE' otherwise='0'"
	 * @generated
	 */
	Expression getB12();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.AdmittanceTwoPort#getB12 <em>B12</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>B12</em>' attribute.
	 * @see #getB12()
	 * @generated
	 */
	void setB12(Expression value);

	/**
	 * Returns the value of the '<em><b>G22</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The real part of Y22.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>G22</em>' attribute.
	 * @see #setG22(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAdmittanceTwoPort_G22()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ADMITTANCE' otherwise='0'"
	 * @generated
	 */
	Expression getG22();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.AdmittanceTwoPort#getG22 <em>G22</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>G22</em>' attribute.
	 * @see #getG22()
	 * @generated
	 */
	void setG22(Expression value);

	/**
	 * Returns the value of the '<em><b>B22</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The imaginary part of Y22.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>B22</em>' attribute.
	 * @see #setB22(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAdmittanceTwoPort_B22()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ADMITTANCE' otherwise='0'"
	 * @generated
	 */
	Expression getB22();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.AdmittanceTwoPort#getB22 <em>B22</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>B22</em>' attribute.
	 * @see #getB22()
	 * @generated
	 */
	void setB22(Expression value);

} // AdmittanceTwoPort
