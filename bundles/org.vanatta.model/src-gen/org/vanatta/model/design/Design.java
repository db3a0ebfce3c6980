/**
 */
package org.vanatta.model.design;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A reflector, the waves that meet it and the studies made of it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.Design#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getName <em>Name</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getFrequency <em>Frequency</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getModel <em>Model</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getModes <em>Modes</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#isExact <em>Exact</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getGround <em>Ground</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getFrequencyOffset <em>Frequency Offset</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getApertureWidth <em>Aperture Width</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getApertureHeight <em>Aperture Height</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getArrays <em>Arrays</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getConnections <em>Connections</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getPlacedLoads <em>Placed Loads</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getSources <em>Sources</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getScan <em>Scan</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getModulation <em>Modulation</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getRadar <em>Radar</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getStudies <em>Studies</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getMeasurements <em>Measurements</em>}</li>
 *   <li>{@link org.vanatta.model.design.Design#getNetworks <em>Networks</em>}</li>
 * </ul>
 *
 * @see org.vanatta.model.design.DesignPackage#getDesign()
 * @model
 * @generated
 */
public interface Design extends EObject {
	/**
	 * Returns the value of the '<em><b>Format Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The version of the file format.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Format Version</em>' attribute.
	 * @see #isSetFormatVersion()
	 * @see #unsetFormatVersion()
	 * @see #setFormatVersion(int)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_FormatVersion()
	 * @model unsettable="true"
	 * @generated
	 */
	int getFormatVersion();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format Version</em>' attribute.
	 * @see #isSetFormatVersion()
	 * @see #unsetFormatVersion()
	 * @see #getFormatVersion()
	 * @generated
	 */
	void setFormatVersion(int value);

	/**
	 * Unsets the value of the '{@link org.vanatta.model.design.Design#getFormatVersion <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFormatVersion()
	 * @see #getFormatVersion()
	 * @see #setFormatVersion(int)
	 * @generated
	 */
	void unsetFormatVersion();

	/**
	 * Returns whether the value of the '{@link org.vanatta.model.design.Design#getFormatVersion <em>Format Version</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Format Version</em>' attribute is set.
	 * @see #unsetFormatVersion()
	 * @see #getFormatVersion()
	 * @see #setFormatVersion(int)
	 * @generated
	 */
	boolean isSetFormatVersion();

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the design is called.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free text: what the design is for and what to look at.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Notes()
	 * @model
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

	/**
	 * Returns the value of the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The design frequency. Changing it rescales what is given in wavelengths.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Frequency</em>' attribute.
	 * @see #setFrequency(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Frequency()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='FREQUENCY' bound='POSITIVE' otherwise='299.792458 MHz'"
	 * @generated
	 */
	Expression getFrequency();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getFrequency <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frequency</em>' attribute.
	 * @see #getFrequency()
	 * @generated
	 */
	void setFrequency(Expression value);

	/**
	 * Returns the value of the '<em><b>Model</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.ModelKind}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the currents are computed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Model</em>' attribute.
	 * @see org.vanatta.model.design.ModelKind
	 * @see #setModel(ModelKind)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Model()
	 * @model
	 * @generated
	 */
	ModelKind getModel();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getModel <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Model</em>' attribute.
	 * @see org.vanatta.model.design.ModelKind
	 * @see #getModel()
	 * @generated
	 */
	void setModel(ModelKind value);

	/**
	 * Returns the value of the '<em><b>Modes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Modes on each wire in the full-wave model. Empty chooses them by length and radius.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Modes</em>' attribute.
	 * @see #setModes(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Modes()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='COUNT' bound='POSITIVE'"
	 * @generated
	 */
	Expression getModes();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getModes <em>Modes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Modes</em>' attribute.
	 * @see #getModes()
	 * @generated
	 */
	void setModes(Expression value);

	/**
	 * Returns the value of the '<em><b>Exact</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Turns off every fast path that approximates.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Exact</em>' attribute.
	 * @see #setExact(boolean)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Exact()
	 * @model
	 * @generated
	 */
	boolean isExact();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#isExact <em>Exact</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Exact</em>' attribute.
	 * @see #isExact()
	 * @generated
	 */
	void setExact(boolean value);

	/**
	 * Returns the value of the '<em><b>Ground</b></em>' attribute.
	 * The literals are from the enumeration {@link org.vanatta.model.design.Ground}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free space, or a perfect conductor at z = 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ground</em>' attribute.
	 * @see org.vanatta.model.design.Ground
	 * @see #setGround(Ground)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Ground()
	 * @model
	 * @generated
	 */
	Ground getGround();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getGround <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ground</em>' attribute.
	 * @see org.vanatta.model.design.Ground
	 * @see #getGround()
	 * @generated
	 */
	void setGround(Ground value);

	/**
	 * Returns the value of the '<em><b>Frequency Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The shift that mixers in the lines add to the wave.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Frequency Offset</em>' attribute.
	 * @see #setFrequencyOffset(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_FrequencyOffset()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='FREQUENCY' otherwise='0'"
	 * @generated
	 */
	Expression getFrequencyOffset();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getFrequencyOffset <em>Frequency Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frequency Offset</em>' attribute.
	 * @see #getFrequencyOffset()
	 * @generated
	 */
	void setFrequencyOffset(Expression value);

	/**
	 * Returns the value of the '<em><b>Aperture Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Width of the reference plate along x. Empty takes the lattice cells.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Aperture Width</em>' attribute.
	 * @see #setApertureWidth(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_ApertureWidth()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE'"
	 * @generated
	 */
	Expression getApertureWidth();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getApertureWidth <em>Aperture Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aperture Width</em>' attribute.
	 * @see #getApertureWidth()
	 * @generated
	 */
	void setApertureWidth(Expression value);

	/**
	 * Returns the value of the '<em><b>Aperture Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Height of the reference plate along y. Empty takes the lattice cells.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Aperture Height</em>' attribute.
	 * @see #setApertureHeight(Expression)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_ApertureHeight()
	 * @model dataType="org.vanatta.model.design.Expression"
	 *        annotation="urn:vanatta:slot kind='LENGTH' bound='POSITIVE'"
	 * @generated
	 */
	Expression getApertureHeight();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getApertureHeight <em>Aperture Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Aperture Height</em>' attribute.
	 * @see #getApertureHeight()
	 * @generated
	 */
	void setApertureHeight(Expression value);

	/**
	 * Returns the value of the '<em><b>Parameters</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Parameter}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Named values that any expression can use.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameters</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Parameters()
	 * @model containment="true"
	 * @generated
	 */
	EList<Parameter> getParameters();

	/**
	 * Returns the value of the '<em><b>Arrays</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.DipoleArray}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The dipoles. Elements are numbered from 1 through all arrays in order.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Arrays</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Arrays()
	 * @model containment="true"
	 * @generated
	 */
	EList<DipoleArray> getArrays();

	/**
	 * Returns the value of the '<em><b>Connections</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Connection}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Lines between any two terminals.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Connections</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Connections()
	 * @model containment="true"
	 * @generated
	 */
	EList<Connection> getConnections();

	/**
	 * Returns the value of the '<em><b>Placed Loads</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.PlacedLoad}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Series loads anywhere along a wire.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Placed Loads</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDesign_PlacedLoads()
	 * @model containment="true"
	 * @generated
	 */
	EList<PlacedLoad> getPlacedLoads();

	/**
	 * Returns the value of the '<em><b>Sources</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.VoltageSource}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Generators, whose input impedances are reported.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sources</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Sources()
	 * @model containment="true"
	 * @generated
	 */
	EList<VoltageSource> getSources();

	/**
	 * Returns the value of the '<em><b>Scan</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The incident waves.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Scan</em>' containment reference.
	 * @see #setScan(Scan)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Scan()
	 * @model containment="true"
	 * @generated
	 */
	Scan getScan();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getScan <em>Scan</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scan</em>' containment reference.
	 * @see #getScan()
	 * @generated
	 */
	void setScan(Scan value);

	/**
	 * Returns the value of the '<em><b>Modulation</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The states between which the reflector switches.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Modulation</em>' containment reference.
	 * @see #setModulation(Modulation)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Modulation()
	 * @model containment="true"
	 * @generated
	 */
	Modulation getModulation();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getModulation <em>Modulation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Modulation</em>' containment reference.
	 * @see #getModulation()
	 * @generated
	 */
	void setModulation(Modulation value);

	/**
	 * Returns the value of the '<em><b>Radar</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radar for the range budget.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radar</em>' containment reference.
	 * @see #setRadar(Radar)
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Radar()
	 * @model containment="true"
	 * @generated
	 */
	Radar getRadar();

	/**
	 * Sets the value of the '{@link org.vanatta.model.design.Design#getRadar <em>Radar</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radar</em>' containment reference.
	 * @see #getRadar()
	 * @generated
	 */
	void setRadar(Radar value);

	/**
	 * Returns the value of the '<em><b>Studies</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Study}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Saved sweeps, optimisations and tolerance studies.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Studies</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Studies()
	 * @model containment="true"
	 * @generated
	 */
	EList<Study> getStudies();

	/**
	 * Returns the value of the '<em><b>Measurements</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.Measurement}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Measured backscatter.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Measurements</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Measurements()
	 * @model containment="true"
	 * @generated
	 */
	EList<Measurement> getMeasurements();

	/**
	 * Returns the value of the '<em><b>Networks</b></em>' containment reference list.
	 * The list contents are of type {@link org.vanatta.model.design.NetworkData}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Measured one- and two-ports.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Networks</em>' containment reference list.
	 * @see org.vanatta.model.design.DesignPackage#getDesign_Networks()
	 * @model containment="true"
	 * @generated
	 */
	EList<NetworkData> getNetworks();

} // Design
