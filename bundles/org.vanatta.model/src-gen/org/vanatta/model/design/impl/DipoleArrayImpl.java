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

import org.vanatta.model.design.CentreStub;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.DipoleArray;
import org.vanatta.model.design.DipoleTemplate;
import org.vanatta.model.design.ElementOverride;
import org.vanatta.model.design.Line;
import org.vanatta.model.design.Load;
import org.vanatta.model.design.PairOverride;
import org.vanatta.model.design.Wiring;

import org.vanatta.model.expression.Expression;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Dipole Array</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getWiring <em>Wiring</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getOriginX <em>Origin X</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getOriginY <em>Origin Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getOriginZ <em>Origin Z</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getRotationX <em>Rotation X</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getRotationY <em>Rotation Y</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getRotationZ <em>Rotation Z</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getDipole <em>Dipole</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getLine <em>Line</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getStub <em>Stub</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getLoads <em>Loads</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getOverrides <em>Overrides</em>}</li>
 *   <li>{@link org.vanatta.model.design.impl.DipoleArrayImpl#getPairs <em>Pairs</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class DipoleArrayImpl extends MinimalEObjectImpl.Container implements DipoleArray {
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
	 * The default value of the '{@link #getWiring() <em>Wiring</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWiring()
	 * @generated
	 * @ordered
	 */
	protected static final Wiring WIRING_EDEFAULT = Wiring.THROUGH_CENTRE;

	/**
	 * The cached value of the '{@link #getWiring() <em>Wiring</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWiring()
	 * @generated
	 * @ordered
	 */
	protected Wiring wiring = WIRING_EDEFAULT;

	/**
	 * The default value of the '{@link #getOriginX() <em>Origin X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginX()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ORIGIN_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOriginX() <em>Origin X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginX()
	 * @generated
	 * @ordered
	 */
	protected Expression originX = ORIGIN_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getOriginY() <em>Origin Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginY()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ORIGIN_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOriginY() <em>Origin Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginY()
	 * @generated
	 * @ordered
	 */
	protected Expression originY = ORIGIN_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getOriginZ() <em>Origin Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginZ()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ORIGIN_Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOriginZ() <em>Origin Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginZ()
	 * @generated
	 * @ordered
	 */
	protected Expression originZ = ORIGIN_Z_EDEFAULT;

	/**
	 * The default value of the '{@link #getRotationX() <em>Rotation X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotationX()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ROTATION_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRotationX() <em>Rotation X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotationX()
	 * @generated
	 * @ordered
	 */
	protected Expression rotationX = ROTATION_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getRotationY() <em>Rotation Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotationY()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ROTATION_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRotationY() <em>Rotation Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotationY()
	 * @generated
	 * @ordered
	 */
	protected Expression rotationY = ROTATION_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getRotationZ() <em>Rotation Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotationZ()
	 * @generated
	 * @ordered
	 */
	protected static final Expression ROTATION_Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRotationZ() <em>Rotation Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRotationZ()
	 * @generated
	 * @ordered
	 */
	protected Expression rotationZ = ROTATION_Z_EDEFAULT;

	/**
	 * The cached value of the '{@link #getDipole() <em>Dipole</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDipole()
	 * @generated
	 * @ordered
	 */
	protected DipoleTemplate dipole;

	/**
	 * The cached value of the '{@link #getLine() <em>Line</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLine()
	 * @generated
	 * @ordered
	 */
	protected Line line;

	/**
	 * The cached value of the '{@link #getStub() <em>Stub</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStub()
	 * @generated
	 * @ordered
	 */
	protected CentreStub stub;

	/**
	 * The cached value of the '{@link #getLoads() <em>Loads</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoads()
	 * @generated
	 * @ordered
	 */
	protected EList<Load> loads;

	/**
	 * The cached value of the '{@link #getOverrides() <em>Overrides</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOverrides()
	 * @generated
	 * @ordered
	 */
	protected EList<ElementOverride> overrides;

	/**
	 * The cached value of the '{@link #getPairs() <em>Pairs</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPairs()
	 * @generated
	 * @ordered
	 */
	protected EList<PairOverride> pairs;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DipoleArrayImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return DesignPackage.Literals.DIPOLE_ARRAY;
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
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Wiring getWiring() {
		return wiring;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWiring(Wiring newWiring) {
		Wiring oldWiring = wiring;
		wiring = newWiring == null ? WIRING_EDEFAULT : newWiring;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__WIRING, oldWiring, wiring));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getOriginX() {
		return originX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOriginX(Expression newOriginX) {
		Expression oldOriginX = originX;
		originX = newOriginX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__ORIGIN_X, oldOriginX, originX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getOriginY() {
		return originY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOriginY(Expression newOriginY) {
		Expression oldOriginY = originY;
		originY = newOriginY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__ORIGIN_Y, oldOriginY, originY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getOriginZ() {
		return originZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOriginZ(Expression newOriginZ) {
		Expression oldOriginZ = originZ;
		originZ = newOriginZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__ORIGIN_Z, oldOriginZ, originZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getRotationX() {
		return rotationX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRotationX(Expression newRotationX) {
		Expression oldRotationX = rotationX;
		rotationX = newRotationX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__ROTATION_X, oldRotationX, rotationX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getRotationY() {
		return rotationY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRotationY(Expression newRotationY) {
		Expression oldRotationY = rotationY;
		rotationY = newRotationY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__ROTATION_Y, oldRotationY, rotationY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Expression getRotationZ() {
		return rotationZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRotationZ(Expression newRotationZ) {
		Expression oldRotationZ = rotationZ;
		rotationZ = newRotationZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__ROTATION_Z, oldRotationZ, rotationZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public DipoleTemplate getDipole() {
		return dipole;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDipole(DipoleTemplate newDipole, NotificationChain msgs) {
		DipoleTemplate oldDipole = dipole;
		dipole = newDipole;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__DIPOLE, oldDipole, newDipole);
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
	public void setDipole(DipoleTemplate newDipole) {
		if (newDipole != dipole) {
			NotificationChain msgs = null;
			if (dipole != null)
				msgs = ((InternalEObject)dipole).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DIPOLE_ARRAY__DIPOLE, null, msgs);
			if (newDipole != null)
				msgs = ((InternalEObject)newDipole).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DIPOLE_ARRAY__DIPOLE, null, msgs);
			msgs = basicSetDipole(newDipole, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__DIPOLE, newDipole, newDipole));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Line getLine() {
		return line;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLine(Line newLine, NotificationChain msgs) {
		Line oldLine = line;
		line = newLine;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__LINE, oldLine, newLine);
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
	public void setLine(Line newLine) {
		if (newLine != line) {
			NotificationChain msgs = null;
			if (line != null)
				msgs = ((InternalEObject)line).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DIPOLE_ARRAY__LINE, null, msgs);
			if (newLine != null)
				msgs = ((InternalEObject)newLine).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DIPOLE_ARRAY__LINE, null, msgs);
			msgs = basicSetLine(newLine, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__LINE, newLine, newLine));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CentreStub getStub() {
		return stub;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetStub(CentreStub newStub, NotificationChain msgs) {
		CentreStub oldStub = stub;
		stub = newStub;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__STUB, oldStub, newStub);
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
	public void setStub(CentreStub newStub) {
		if (newStub != stub) {
			NotificationChain msgs = null;
			if (stub != null)
				msgs = ((InternalEObject)stub).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DIPOLE_ARRAY__STUB, null, msgs);
			if (newStub != null)
				msgs = ((InternalEObject)newStub).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - DesignPackage.DIPOLE_ARRAY__STUB, null, msgs);
			msgs = basicSetStub(newStub, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, DesignPackage.DIPOLE_ARRAY__STUB, newStub, newStub));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Load> getLoads() {
		if (loads == null) {
			loads = new EObjectContainmentEList<Load>(Load.class, this, DesignPackage.DIPOLE_ARRAY__LOADS);
		}
		return loads;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ElementOverride> getOverrides() {
		if (overrides == null) {
			overrides = new EObjectContainmentEList<ElementOverride>(ElementOverride.class, this, DesignPackage.DIPOLE_ARRAY__OVERRIDES);
		}
		return overrides;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<PairOverride> getPairs() {
		if (pairs == null) {
			pairs = new EObjectContainmentEList<PairOverride>(PairOverride.class, this, DesignPackage.DIPOLE_ARRAY__PAIRS);
		}
		return pairs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case DesignPackage.DIPOLE_ARRAY__DIPOLE:
				return basicSetDipole(null, msgs);
			case DesignPackage.DIPOLE_ARRAY__LINE:
				return basicSetLine(null, msgs);
			case DesignPackage.DIPOLE_ARRAY__STUB:
				return basicSetStub(null, msgs);
			case DesignPackage.DIPOLE_ARRAY__LOADS:
				return ((InternalEList<?>)getLoads()).basicRemove(otherEnd, msgs);
			case DesignPackage.DIPOLE_ARRAY__OVERRIDES:
				return ((InternalEList<?>)getOverrides()).basicRemove(otherEnd, msgs);
			case DesignPackage.DIPOLE_ARRAY__PAIRS:
				return ((InternalEList<?>)getPairs()).basicRemove(otherEnd, msgs);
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
			case DesignPackage.DIPOLE_ARRAY__NAME:
				return getName();
			case DesignPackage.DIPOLE_ARRAY__WIRING:
				return getWiring();
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_X:
				return getOriginX();
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Y:
				return getOriginY();
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Z:
				return getOriginZ();
			case DesignPackage.DIPOLE_ARRAY__ROTATION_X:
				return getRotationX();
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Y:
				return getRotationY();
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Z:
				return getRotationZ();
			case DesignPackage.DIPOLE_ARRAY__DIPOLE:
				return getDipole();
			case DesignPackage.DIPOLE_ARRAY__LINE:
				return getLine();
			case DesignPackage.DIPOLE_ARRAY__STUB:
				return getStub();
			case DesignPackage.DIPOLE_ARRAY__LOADS:
				return getLoads();
			case DesignPackage.DIPOLE_ARRAY__OVERRIDES:
				return getOverrides();
			case DesignPackage.DIPOLE_ARRAY__PAIRS:
				return getPairs();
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
			case DesignPackage.DIPOLE_ARRAY__NAME:
				setName((String)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__WIRING:
				setWiring((Wiring)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_X:
				setOriginX((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Y:
				setOriginY((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Z:
				setOriginZ((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__ROTATION_X:
				setRotationX((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Y:
				setRotationY((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Z:
				setRotationZ((Expression)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__DIPOLE:
				setDipole((DipoleTemplate)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__LINE:
				setLine((Line)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__STUB:
				setStub((CentreStub)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__LOADS:
				getLoads().clear();
				getLoads().addAll((Collection<? extends Load>)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__OVERRIDES:
				getOverrides().clear();
				getOverrides().addAll((Collection<? extends ElementOverride>)newValue);
				return;
			case DesignPackage.DIPOLE_ARRAY__PAIRS:
				getPairs().clear();
				getPairs().addAll((Collection<? extends PairOverride>)newValue);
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
			case DesignPackage.DIPOLE_ARRAY__NAME:
				setName(NAME_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_ARRAY__WIRING:
				setWiring(WIRING_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_X:
				setOriginX(ORIGIN_X_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Y:
				setOriginY(ORIGIN_Y_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Z:
				setOriginZ(ORIGIN_Z_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_ARRAY__ROTATION_X:
				setRotationX(ROTATION_X_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Y:
				setRotationY(ROTATION_Y_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Z:
				setRotationZ(ROTATION_Z_EDEFAULT);
				return;
			case DesignPackage.DIPOLE_ARRAY__DIPOLE:
				setDipole((DipoleTemplate)null);
				return;
			case DesignPackage.DIPOLE_ARRAY__LINE:
				setLine((Line)null);
				return;
			case DesignPackage.DIPOLE_ARRAY__STUB:
				setStub((CentreStub)null);
				return;
			case DesignPackage.DIPOLE_ARRAY__LOADS:
				getLoads().clear();
				return;
			case DesignPackage.DIPOLE_ARRAY__OVERRIDES:
				getOverrides().clear();
				return;
			case DesignPackage.DIPOLE_ARRAY__PAIRS:
				getPairs().clear();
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
			case DesignPackage.DIPOLE_ARRAY__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case DesignPackage.DIPOLE_ARRAY__WIRING:
				return wiring != WIRING_EDEFAULT;
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_X:
				return ORIGIN_X_EDEFAULT == null ? originX != null : !ORIGIN_X_EDEFAULT.equals(originX);
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Y:
				return ORIGIN_Y_EDEFAULT == null ? originY != null : !ORIGIN_Y_EDEFAULT.equals(originY);
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Z:
				return ORIGIN_Z_EDEFAULT == null ? originZ != null : !ORIGIN_Z_EDEFAULT.equals(originZ);
			case DesignPackage.DIPOLE_ARRAY__ROTATION_X:
				return ROTATION_X_EDEFAULT == null ? rotationX != null : !ROTATION_X_EDEFAULT.equals(rotationX);
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Y:
				return ROTATION_Y_EDEFAULT == null ? rotationY != null : !ROTATION_Y_EDEFAULT.equals(rotationY);
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Z:
				return ROTATION_Z_EDEFAULT == null ? rotationZ != null : !ROTATION_Z_EDEFAULT.equals(rotationZ);
			case DesignPackage.DIPOLE_ARRAY__DIPOLE:
				return dipole != null;
			case DesignPackage.DIPOLE_ARRAY__LINE:
				return line != null;
			case DesignPackage.DIPOLE_ARRAY__STUB:
				return stub != null;
			case DesignPackage.DIPOLE_ARRAY__LOADS:
				return loads != null && !loads.isEmpty();
			case DesignPackage.DIPOLE_ARRAY__OVERRIDES:
				return overrides != null && !overrides.isEmpty();
			case DesignPackage.DIPOLE_ARRAY__PAIRS:
				return pairs != null && !pairs.isEmpty();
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
		result.append(" (name: ");
		result.append(name);
		result.append(", wiring: ");
		result.append(wiring);
		result.append(", originX: ");
		result.append(originX);
		result.append(", originY: ");
		result.append(originY);
		result.append(", originZ: ");
		result.append(originZ);
		result.append(", rotationX: ");
		result.append(rotationX);
		result.append(", rotationY: ");
		result.append(rotationY);
		result.append(", rotationZ: ");
		result.append(rotationZ);
		result.append(')');
		return result.toString();
	}

} //DipoleArrayImpl
