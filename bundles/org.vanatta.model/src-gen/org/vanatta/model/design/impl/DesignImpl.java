/**
 */
package org.vanatta.model.design.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.vanatta.model.design.Connection;
import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.Ground;
import org.vanatta.model.design.Measurement;
import org.vanatta.model.design.ModelKind;
import org.vanatta.model.design.Modulation;
import org.vanatta.model.design.NetworkData;
import org.vanatta.model.design.Parameter;
import org.vanatta.model.design.PlacedLoad;
import org.vanatta.model.design.Radar;
import org.vanatta.model.design.Scan;
import org.vanatta.model.design.Study;
import org.vanatta.model.design.VoltageSource;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Design</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getFormatVersion <em>Format Version</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getFrequency <em>Frequency</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getModel <em>Model</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getModes <em>Modes</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#isExact <em>Exact</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getGround <em>Ground</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getFrequencyOffset <em>Frequency Offset</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getApertureWidth <em>Aperture Width</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getApertureHeight <em>Aperture Height</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getParameters <em>Parameters</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getArrays <em>Arrays</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getConnections <em>Connections</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getPlacedLoads <em>Placed Loads</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getSources <em>Sources</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getScan <em>Scan</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getModulation <em>Modulation</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getRadar <em>Radar</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getStudies <em>Studies</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getMeasurements <em>Measurements</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DesignImpl#getNetworks <em>Networks</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DesignImpl extends MinimalEObjectImpl.Container implements Design {
	/**
	 * The default value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected static final int FORMAT_VERSION_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getFormatVersion() <em>Format Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormatVersion()
	 * @generated
	 * @ordered
	 */
	protected int formatVersion = FORMAT_VERSION_EDEFAULT;

	/**
	 * This is true if the Format Version attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean formatVersionESet;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrequency() <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final Expression FREQUENCY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrequency() <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequency()
	 * @generated
	 * @ordered
	 */
	protected Expression frequency = FREQUENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected static final ModelKind MODEL_EDEFAULT = ModelKind.COUPLED;

	/**
	 * The cached value of the '{@link #getModel() <em>Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModel()
	 * @generated
	 * @ordered
	 */
	protected ModelKind model = MODEL_EDEFAULT;

	/**
	 * The default value of the '{@link #getModes() <em>Modes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModes()
	 * @generated
	 * @ordered
	 */
	protected static final Expression MODES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getModes() <em>Modes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModes()
	 * @generated
	 * @ordered
	 */
	protected Expression modes = MODES_EDEFAULT;

	/**
	 * The default value of the '{@link #isExact() <em>Exact</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExact()
	 * @generated
	 * @ordered
	 */
	protected static final boolean EXACT_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isExact() <em>Exact</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isExact()
	 * @generated
	 * @ordered
	 */
	protected boolean exact = EXACT_EDEFAULT;

	/**
	 * The default value of the '{@link #getGround() <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGround()
	 * @generated
	 * @ordered
	 */
	protected static final Ground GROUND_EDEFAULT = Ground.NONE;

	/**
	 * The cached value of the '{@link #getGround() <em>Ground</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGround()
	 * @generated
	 * @ordered
	 */
	protected Ground ground = GROUND_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrequencyOffset() <em>Frequency Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequencyOffset()
	 * @generated
	 * @ordered
	 */
	protected static final Expression FREQUENCY_OFFSET_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrequencyOffset() <em>Frequency Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequencyOffset()
	 * @generated
	 * @ordered
	 */
	protected Expression frequencyOffset = FREQUENCY_OFFSET_EDEFAULT;

	/**
	 * The default value of the '{@link #getApertureWidth() <em>Aperture Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApertureWidth()
	 * @generated
	 * @ordered
	 */
	protected static final Expression APERTURE_WIDTH_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getApertureWidth() <em>Aperture Width</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApertureWidth()
	 * @generated
	 * @ordered
	 */
	protected Expression apertureWidth = APERTURE_WIDTH_EDEFAULT;

	/**
	 * The default value of the '{@link #getApertureHeight() <em>Aperture Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApertureHeight()
	 * @generated
	 * @ordered
	 */
	protected static final Expression APERTURE_HEIGHT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getApertureHeight() <em>Aperture Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApertureHeight()
	 * @generated
	 * @ordered
	 */
	protected Expression apertureHeight = APERTURE_HEIGHT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getParameters() <em>Parameters</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameters()
	 * @generated
	 * @ordered
	 */
	protected EList<Parameter> parameters;

	/**
	 * The cached value of the '{@link #getArrays() <em>Arrays</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getArrays()
	 * @generated
	 * @ordered
	 */
	protected EList<DipoleArray> arrays;

	/**
	 * The cached value of the '{@link #getConnections() <em>Connections</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConnections()
	 * @generated
	 * @ordered
	 */
	protected EList<Connection> connections;

	/**
	 * The cached value of the '{@link #getPlacedLoads() <em>Placed Loads</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlacedLoads()
	 * @generated
	 * @ordered
	 */
	protected EList<PlacedLoad> placedLoads;

	/**
	 * The cached value of the '{@link #getSources() <em>Sources</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSources()
	 * @generated
	 * @ordered
	 */
	protected EList<VoltageSource> sources;

	/**
	 * The cached value of the '{@link #getScan() <em>Scan</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScan()
	 * @generated
	 * @ordered
	 */
	protected Scan scan;

	/**
	 * The cached value of the '{@link #getModulation() <em>Modulation</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModulation()
	 * @generated
	 * @ordered
	 */
	protected Modulation modulation;

	/**
	 * The cached value of the '{@link #getRadar() <em>Radar</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadar()
	 * @generated
	 * @ordered
	 */
	protected Radar radar;

	/**
	 * The cached value of the '{@link #getStudies() <em>Studies</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStudies()
	 * @generated
	 * @ordered
	 */
	protected EList<Study> studies;

	/**
	 * The cached value of the '{@link #getMeasurements() <em>Measurements</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasurements()
	 * @generated
	 * @ordered
	 */
	protected EList<Measurement> measurements;

	/**
	 * The cached value of the '{@link #getNetworks() <em>Networks</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNetworks()
	 * @generated
	 * @ordered
	 */
	protected EList<NetworkData> networks;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DesignImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DESIGN;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getFormatVersion() {
		return formatVersion;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormatVersion(int newFormatVersion) {
		int oldFormatVersion = formatVersion;
		formatVersion = newFormatVersion;
		boolean oldFormatVersionESet = formatVersionESet;
		formatVersionESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__FORMAT_VERSION, oldFormatVersion, formatVersion, !oldFormatVersionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFormatVersion() {
		int oldFormatVersion = formatVersion;
		boolean oldFormatVersionESet = formatVersionESet;
		formatVersion = FORMAT_VERSION_EDEFAULT;
		formatVersionESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, DesignPackage.DESIGN__FORMAT_VERSION, oldFormatVersion, FORMAT_VERSION_EDEFAULT, oldFormatVersionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFormatVersion() {
		return formatVersionESet;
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
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNotes() {
		return notes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__NOTES, oldNotes, notes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getFrequency() {
		return frequency;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrequency(Expression newFrequency) {
		Expression oldFrequency = frequency;
		frequency = newFrequency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__FREQUENCY, oldFrequency, frequency));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelKind getModel() {
		return model;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setModel(ModelKind newModel) {
		ModelKind oldModel = model;
		model = newModel == null ? MODEL_EDEFAULT : newModel;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__MODEL, oldModel, model));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getModes() {
		return modes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setModes(Expression newModes) {
		Expression oldModes = modes;
		modes = newModes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__MODES, oldModes, modes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isExact() {
		return exact;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setExact(boolean newExact) {
		boolean oldExact = exact;
		exact = newExact;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__EXACT, oldExact, exact));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Ground getGround() {
		return ground;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGround(Ground newGround) {
		Ground oldGround = ground;
		ground = newGround == null ? GROUND_EDEFAULT : newGround;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__GROUND, oldGround, ground));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getFrequencyOffset() {
		return frequencyOffset;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrequencyOffset(Expression newFrequencyOffset) {
		Expression oldFrequencyOffset = frequencyOffset;
		frequencyOffset = newFrequencyOffset;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__FREQUENCY_OFFSET, oldFrequencyOffset, frequencyOffset));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getApertureWidth() {
		return apertureWidth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setApertureWidth(Expression newApertureWidth) {
		Expression oldApertureWidth = apertureWidth;
		apertureWidth = newApertureWidth;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__APERTURE_WIDTH, oldApertureWidth, apertureWidth));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getApertureHeight() {
		return apertureHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setApertureHeight(Expression newApertureHeight) {
		Expression oldApertureHeight = apertureHeight;
		apertureHeight = newApertureHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__APERTURE_HEIGHT, oldApertureHeight, apertureHeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Parameter> getParameters() {
		if (parameters == null) {
			parameters = new EObjectContainmentEList<Parameter>(Parameter.class, this, DesignPackage.DESIGN__PARAMETERS);
		}
		return parameters;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<DipoleArray> getArrays() {
		if (arrays == null) {
			arrays = new EObjectContainmentEList<DipoleArray>(DipoleArray.class, this, DesignPackage.DESIGN__ARRAYS);
		}
		return arrays;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Connection> getConnections() {
		if (connections == null) {
			connections = new EObjectContainmentEList<Connection>(Connection.class, this, DesignPackage.DESIGN__CONNECTIONS);
		}
		return connections;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PlacedLoad> getPlacedLoads() {
		if (placedLoads == null) {
			placedLoads = new EObjectContainmentEList<PlacedLoad>(PlacedLoad.class, this, DesignPackage.DESIGN__PLACED_LOADS);
		}
		return placedLoads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<VoltageSource> getSources() {
		if (sources == null) {
			sources = new EObjectContainmentEList<VoltageSource>(VoltageSource.class, this, DesignPackage.DESIGN__SOURCES);
		}
		return sources;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Scan getScan() {
		return scan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetScan(Scan newScan, NotificationChain msgs) {
		Scan oldScan = scan;
		scan = newScan;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__SCAN, oldScan, newScan);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScan(Scan newScan) {
		if (newScan != scan) {
			NotificationChain msgs = null;
			if (scan != null)
				msgs = ((InternalEObject)scan).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__SCAN, null, msgs);
			if (newScan != null)
				msgs = ((InternalEObject)newScan).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__SCAN, null, msgs);
			msgs = basicSetScan(newScan, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__SCAN, newScan, newScan));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Modulation getModulation() {
		return modulation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetModulation(Modulation newModulation, NotificationChain msgs) {
		Modulation oldModulation = modulation;
		modulation = newModulation;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__MODULATION, oldModulation, newModulation);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setModulation(Modulation newModulation) {
		if (newModulation != modulation) {
			NotificationChain msgs = null;
			if (modulation != null)
				msgs = ((InternalEObject)modulation).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__MODULATION, null, msgs);
			if (newModulation != null)
				msgs = ((InternalEObject)newModulation).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__MODULATION, null, msgs);
			msgs = basicSetModulation(newModulation, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__MODULATION, newModulation, newModulation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Radar getRadar() {
		return radar;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRadar(Radar newRadar, NotificationChain msgs) {
		Radar oldRadar = radar;
		radar = newRadar;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__RADAR, oldRadar, newRadar);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadar(Radar newRadar) {
		if (newRadar != radar) {
			NotificationChain msgs = null;
			if (radar != null)
				msgs = ((InternalEObject)radar).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__RADAR, null, msgs);
			if (newRadar != null)
				msgs = ((InternalEObject)newRadar).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DESIGN__RADAR, null, msgs);
			msgs = basicSetRadar(newRadar, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DESIGN__RADAR, newRadar, newRadar));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Study> getStudies() {
		if (studies == null) {
			studies = new EObjectContainmentEList<Study>(Study.class, this, DesignPackage.DESIGN__STUDIES);
		}
		return studies;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Measurement> getMeasurements() {
		if (measurements == null) {
			measurements = new EObjectContainmentEList<Measurement>(Measurement.class, this, DesignPackage.DESIGN__MEASUREMENTS);
		}
		return measurements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<NetworkData> getNetworks() {
		if (networks == null) {
			networks = new EObjectContainmentEList<NetworkData>(NetworkData.class, this, DesignPackage.DESIGN__NETWORKS);
		}
		return networks;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.DESIGN__PARAMETERS:
				return ((InternalEList<?>)getParameters()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__ARRAYS:
				return ((InternalEList<?>)getArrays()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__CONNECTIONS:
				return ((InternalEList<?>)getConnections()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__PLACED_LOADS:
				return ((InternalEList<?>)getPlacedLoads()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__SOURCES:
				return ((InternalEList<?>)getSources()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__SCAN:
				return basicSetScan(null, msgs);
			case DesignPackage.DESIGN__MODULATION:
				return basicSetModulation(null, msgs);
			case DesignPackage.DESIGN__RADAR:
				return basicSetRadar(null, msgs);
			case DesignPackage.DESIGN__STUDIES:
				return ((InternalEList<?>)getStudies()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__MEASUREMENTS:
				return ((InternalEList<?>)getMeasurements()).basicRemove(otherEnd, msgs);
			case DesignPackage.DESIGN__NETWORKS:
				return ((InternalEList<?>)getNetworks()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case DesignPackage.DESIGN__FORMAT_VERSION:
				return getFormatVersion();
			case DesignPackage.DESIGN__NAME:
				return getName();
			case DesignPackage.DESIGN__NOTES:
				return getNotes();
			case DesignPackage.DESIGN__FREQUENCY:
				return getFrequency();
			case DesignPackage.DESIGN__MODEL:
				return getModel();
			case DesignPackage.DESIGN__MODES:
				return getModes();
			case DesignPackage.DESIGN__EXACT:
				return isExact();
			case DesignPackage.DESIGN__GROUND:
				return getGround();
			case DesignPackage.DESIGN__FREQUENCY_OFFSET:
				return getFrequencyOffset();
			case DesignPackage.DESIGN__APERTURE_WIDTH:
				return getApertureWidth();
			case DesignPackage.DESIGN__APERTURE_HEIGHT:
				return getApertureHeight();
			case DesignPackage.DESIGN__PARAMETERS:
				return getParameters();
			case DesignPackage.DESIGN__ARRAYS:
				return getArrays();
			case DesignPackage.DESIGN__CONNECTIONS:
				return getConnections();
			case DesignPackage.DESIGN__PLACED_LOADS:
				return getPlacedLoads();
			case DesignPackage.DESIGN__SOURCES:
				return getSources();
			case DesignPackage.DESIGN__SCAN:
				return getScan();
			case DesignPackage.DESIGN__MODULATION:
				return getModulation();
			case DesignPackage.DESIGN__RADAR:
				return getRadar();
			case DesignPackage.DESIGN__STUDIES:
				return getStudies();
			case DesignPackage.DESIGN__MEASUREMENTS:
				return getMeasurements();
			case DesignPackage.DESIGN__NETWORKS:
				return getNetworks();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case DesignPackage.DESIGN__FORMAT_VERSION:
				setFormatVersion((Integer)newValue);
				return;
			case DesignPackage.DESIGN__NAME:
				setName((String)newValue);
				return;
			case DesignPackage.DESIGN__NOTES:
				setNotes((String)newValue);
				return;
			case DesignPackage.DESIGN__FREQUENCY:
				setFrequency((Expression)newValue);
				return;
			case DesignPackage.DESIGN__MODEL:
				setModel((ModelKind)newValue);
				return;
			case DesignPackage.DESIGN__MODES:
				setModes((Expression)newValue);
				return;
			case DesignPackage.DESIGN__EXACT:
				setExact((Boolean)newValue);
				return;
			case DesignPackage.DESIGN__GROUND:
				setGround((Ground)newValue);
				return;
			case DesignPackage.DESIGN__FREQUENCY_OFFSET:
				setFrequencyOffset((Expression)newValue);
				return;
			case DesignPackage.DESIGN__APERTURE_WIDTH:
				setApertureWidth((Expression)newValue);
				return;
			case DesignPackage.DESIGN__APERTURE_HEIGHT:
				setApertureHeight((Expression)newValue);
				return;
			case DesignPackage.DESIGN__PARAMETERS:
				getParameters().clear();
				getParameters().addAll((Collection<? extends Parameter>)newValue);
				return;
			case DesignPackage.DESIGN__ARRAYS:
				getArrays().clear();
				getArrays().addAll((Collection<? extends DipoleArray>)newValue);
				return;
			case DesignPackage.DESIGN__CONNECTIONS:
				getConnections().clear();
				getConnections().addAll((Collection<? extends Connection>)newValue);
				return;
			case DesignPackage.DESIGN__PLACED_LOADS:
				getPlacedLoads().clear();
				getPlacedLoads().addAll((Collection<? extends PlacedLoad>)newValue);
				return;
			case DesignPackage.DESIGN__SOURCES:
				getSources().clear();
				getSources().addAll((Collection<? extends VoltageSource>)newValue);
				return;
			case DesignPackage.DESIGN__SCAN:
				setScan((Scan)newValue);
				return;
			case DesignPackage.DESIGN__MODULATION:
				setModulation((Modulation)newValue);
				return;
			case DesignPackage.DESIGN__RADAR:
				setRadar((Radar)newValue);
				return;
			case DesignPackage.DESIGN__STUDIES:
				getStudies().clear();
				getStudies().addAll((Collection<? extends Study>)newValue);
				return;
			case DesignPackage.DESIGN__MEASUREMENTS:
				getMeasurements().clear();
				getMeasurements().addAll((Collection<? extends Measurement>)newValue);
				return;
			case DesignPackage.DESIGN__NETWORKS:
				getNetworks().clear();
				getNetworks().addAll((Collection<? extends NetworkData>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case DesignPackage.DESIGN__FORMAT_VERSION:
				unsetFormatVersion();
				return;
			case DesignPackage.DESIGN__NAME:
				setName(NAME_EDEFAULT);
				return;
			case DesignPackage.DESIGN__NOTES:
				setNotes(NOTES_EDEFAULT);
				return;
			case DesignPackage.DESIGN__FREQUENCY:
				setFrequency(FREQUENCY_EDEFAULT);
				return;
			case DesignPackage.DESIGN__MODEL:
				setModel(MODEL_EDEFAULT);
				return;
			case DesignPackage.DESIGN__MODES:
				setModes(MODES_EDEFAULT);
				return;
			case DesignPackage.DESIGN__EXACT:
				setExact(EXACT_EDEFAULT);
				return;
			case DesignPackage.DESIGN__GROUND:
				setGround(GROUND_EDEFAULT);
				return;
			case DesignPackage.DESIGN__FREQUENCY_OFFSET:
				setFrequencyOffset(FREQUENCY_OFFSET_EDEFAULT);
				return;
			case DesignPackage.DESIGN__APERTURE_WIDTH:
				setApertureWidth(APERTURE_WIDTH_EDEFAULT);
				return;
			case DesignPackage.DESIGN__APERTURE_HEIGHT:
				setApertureHeight(APERTURE_HEIGHT_EDEFAULT);
				return;
			case DesignPackage.DESIGN__PARAMETERS:
				getParameters().clear();
				return;
			case DesignPackage.DESIGN__ARRAYS:
				getArrays().clear();
				return;
			case DesignPackage.DESIGN__CONNECTIONS:
				getConnections().clear();
				return;
			case DesignPackage.DESIGN__PLACED_LOADS:
				getPlacedLoads().clear();
				return;
			case DesignPackage.DESIGN__SOURCES:
				getSources().clear();
				return;
			case DesignPackage.DESIGN__SCAN:
				setScan((Scan)null);
				return;
			case DesignPackage.DESIGN__MODULATION:
				setModulation((Modulation)null);
				return;
			case DesignPackage.DESIGN__RADAR:
				setRadar((Radar)null);
				return;
			case DesignPackage.DESIGN__STUDIES:
				getStudies().clear();
				return;
			case DesignPackage.DESIGN__MEASUREMENTS:
				getMeasurements().clear();
				return;
			case DesignPackage.DESIGN__NETWORKS:
				getNetworks().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case DesignPackage.DESIGN__FORMAT_VERSION:
				return isSetFormatVersion();
			case DesignPackage.DESIGN__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case DesignPackage.DESIGN__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
			case DesignPackage.DESIGN__FREQUENCY:
				return FREQUENCY_EDEFAULT == null ? frequency != null : !FREQUENCY_EDEFAULT.equals(frequency);
			case DesignPackage.DESIGN__MODEL:
				return model != MODEL_EDEFAULT;
			case DesignPackage.DESIGN__MODES:
				return MODES_EDEFAULT == null ? modes != null : !MODES_EDEFAULT.equals(modes);
			case DesignPackage.DESIGN__EXACT:
				return exact != EXACT_EDEFAULT;
			case DesignPackage.DESIGN__GROUND:
				return ground != GROUND_EDEFAULT;
			case DesignPackage.DESIGN__FREQUENCY_OFFSET:
				return FREQUENCY_OFFSET_EDEFAULT == null ? frequencyOffset != null : !FREQUENCY_OFFSET_EDEFAULT.equals(frequencyOffset);
			case DesignPackage.DESIGN__APERTURE_WIDTH:
				return APERTURE_WIDTH_EDEFAULT == null ? apertureWidth != null : !APERTURE_WIDTH_EDEFAULT.equals(apertureWidth);
			case DesignPackage.DESIGN__APERTURE_HEIGHT:
				return APERTURE_HEIGHT_EDEFAULT == null ? apertureHeight != null : !APERTURE_HEIGHT_EDEFAULT.equals(apertureHeight);
			case DesignPackage.DESIGN__PARAMETERS:
				return parameters != null && !parameters.isEmpty();
			case DesignPackage.DESIGN__ARRAYS:
				return arrays != null && !arrays.isEmpty();
			case DesignPackage.DESIGN__CONNECTIONS:
				return connections != null && !connections.isEmpty();
			case DesignPackage.DESIGN__PLACED_LOADS:
				return placedLoads != null && !placedLoads.isEmpty();
			case DesignPackage.DESIGN__SOURCES:
				return sources != null && !sources.isEmpty();
			case DesignPackage.DESIGN__SCAN:
				return scan != null;
			case DesignPackage.DESIGN__MODULATION:
				return modulation != null;
			case DesignPackage.DESIGN__RADAR:
				return radar != null;
			case DesignPackage.DESIGN__STUDIES:
				return studies != null && !studies.isEmpty();
			case DesignPackage.DESIGN__MEASUREMENTS:
				return measurements != null && !measurements.isEmpty();
			case DesignPackage.DESIGN__NETWORKS:
				return networks != null && !networks.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (formatVersion: ");
		if (formatVersionESet) result.append(formatVersion); else result.append("<unset>");
		result.append(", name: ");
		result.append(name);
		result.append(", notes: ");
		result.append(notes);
		result.append(", frequency: ");
		result.append(frequency);
		result.append(", model: ");
		result.append(model);
		result.append(", modes: ");
		result.append(modes);
		result.append(", exact: ");
		result.append(exact);
		result.append(", ground: ");
		result.append(ground);
		result.append(", frequencyOffset: ");
		result.append(frequencyOffset);
		result.append(", apertureWidth: ");
		result.append(apertureWidth);
		result.append(", apertureHeight: ");
		result.append(apertureHeight);
		result.append(')');
		return result.toString();
	}

} //DesignImpl
