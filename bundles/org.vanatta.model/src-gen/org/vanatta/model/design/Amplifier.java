/**
 */
package org.vanatta.model.design;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Amplifier</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A matched amplifier. It passes nothing outside its band.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Amplifier#getGain <em>Gain</em>}</li>
 *   <li>{@link org.vanatta.model.design.Amplifier#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.vanatta.model.design.Amplifier#getDirection <em>Direction</em>}</li>
 *   <li>{@link org.vanatta.model.design.Amplifier#getBandLow <em>Band Low</em>}</li>
 *   <li>{@link org.vanatta.model.design.Amplifier#getBandHigh <em>Band High</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getAmplifier()
 * @model
 * @generated
 */
public interface Amplifier extends Part {
	/**
	 * Returns the value of the '<em><b>Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The gain.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gain</em>' attribute.
	 * @see #setGain(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAmplifier_Gain()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='GAIN' otherwise='10'"
	 * @generated
	 */
	Expression getGain();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Amplifier#getGain <em>Gain</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gain</em>' attribute.
	 * @see #getGain()
	 * @generated
	 */
	void setGain(Expression value);

	/**
	 * Returns the value of the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The phase delay.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phase</em>' attribute.
	 * @see #setPhase(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAmplifier_Phase()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='ANGLE' otherwise='0'"
	 * @generated
	 */
	Expression getPhase();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Amplifier#getPhase <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase</em>' attribute.
	 * @see #getPhase()
	 * @generated
	 */
	void setPhase(Expression value);

	/**
	 * Returns the value of the '<em><b>Direction</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.AmplifierDirection}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which way it amplifies. A one-way amplifier passes nothing the other way.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Direction</em>' attribute.
	 * @see org.vanatta.model.design.AmplifierDirection
	 * @see #setDirection(AmplifierDirection)
	 * @see org.vanatta.model.design.DesignPackage#getAmplifier_Direction()
	 * @model
	 * @generated
	 */
	AmplifierDirection getDirection();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Amplifier#getDirection <em>Direction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Direction</em>' attribute.
	 * @see org.vanatta.model.design.AmplifierDirection
	 * @see #getDirection()
	 * @generated
	 */
	void setDirection(AmplifierDirection value);

	/**
	 * Returns the value of the '<em><b>Band Low</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The lower end of the band.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Band Low</em>' attribute.
	 * @see #setBandLow(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAmplifier_BandLow()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='FREQUENCY' bound='POSITIVE' otherwise='0.9 * frequency'"
	 * @generated
	 */
	Expression getBandLow();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Amplifier#getBandLow <em>Band Low</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Band Low</em>' attribute.
	 * @see #getBandLow()
	 * @generated
	 */
	void setBandLow(Expression value);

	/**
	 * Returns the value of the '<em><b>Band High</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The upper end of the band.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Band High</em>' attribute.
	 * @see #setBandHigh(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getAmplifier_BandHigh()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='FREQUENCY' bound='POSITIVE' otherwise='1.1 * frequency'"
	 * @generated
	 */
	Expression getBandHigh();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Amplifier#getBandHigh <em>Band High</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Band High</em>' attribute.
	 * @see #getBandHigh()
	 * @generated
	 */
	void setBandHigh(Expression value);

} // Amplifier
