/**
 */
package org.vanatta.model.design.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.ResourceLocator;

import org.eclipse.emf.ecore.EStructuralFeature;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.DipoleArray;

/**
 * This is the item provider adapter for a {@link org.vanatta.model.design.DipoleArray} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class DipoleArrayItemProvider 
	extends ItemProviderAdapter
	implements
		IEditingDomainItemProvider,
		IStructuredItemContentProvider,
		ITreeItemContentProvider,
		IItemLabelProvider,
		IItemPropertySource {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DipoleArrayItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

			addNamePropertyDescriptor(object);
			addWiringPropertyDescriptor(object);
			addOriginXPropertyDescriptor(object);
			addOriginYPropertyDescriptor(object);
			addOriginZPropertyDescriptor(object);
			addRotationXPropertyDescriptor(object);
			addRotationYPropertyDescriptor(object);
			addRotationZPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Name feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addNamePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_DipoleArray_name_feature"),
				 getString("_UI_DipoleArray_name_description"),
				 DesignPackage.Literals.DIPOLE_ARRAY__NAME,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Wiring feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addWiringPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_DipoleArray_wiring_feature"),
				 getString("_UI_DipoleArray_wiring_description"),
				 DesignPackage.Literals.DIPOLE_ARRAY__WIRING,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Origin X feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addOriginXPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_DipoleArray_originX_feature"),
				 getString("_UI_DipoleArray_originX_description"),
				 DesignPackage.Literals.DIPOLE_ARRAY__ORIGIN_X,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Origin Y feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addOriginYPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_DipoleArray_originY_feature"),
				 getString("_UI_DipoleArray_originY_description"),
				 DesignPackage.Literals.DIPOLE_ARRAY__ORIGIN_Y,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Origin Z feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addOriginZPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_DipoleArray_originZ_feature"),
				 getString("_UI_DipoleArray_originZ_description"),
				 DesignPackage.Literals.DIPOLE_ARRAY__ORIGIN_Z,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Rotation X feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRotationXPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_DipoleArray_rotationX_feature"),
				 getString("_UI_DipoleArray_rotationX_description"),
				 DesignPackage.Literals.DIPOLE_ARRAY__ROTATION_X,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Rotation Y feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRotationYPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_DipoleArray_rotationY_feature"),
				 getString("_UI_DipoleArray_rotationY_description"),
				 DesignPackage.Literals.DIPOLE_ARRAY__ROTATION_Y,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Rotation Z feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRotationZPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_DipoleArray_rotationZ_feature"),
				 getString("_UI_DipoleArray_rotationZ_description"),
				 DesignPackage.Literals.DIPOLE_ARRAY__ROTATION_Z,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This specifies how to implement {@link #getChildren} and is used to deduce an appropriate feature for an
	 * {@link org.eclipse.emf.edit.command.AddCommand}, {@link org.eclipse.emf.edit.command.RemoveCommand} or
	 * {@link org.eclipse.emf.edit.command.MoveCommand} in {@link #createCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
		if (childrenFeatures == null) {
			super.getChildrenFeatures(object);
			childrenFeatures.add(DesignPackage.Literals.DIPOLE_ARRAY__DIPOLE);
			childrenFeatures.add(DesignPackage.Literals.DIPOLE_ARRAY__LINE);
			childrenFeatures.add(DesignPackage.Literals.DIPOLE_ARRAY__STUB);
			childrenFeatures.add(DesignPackage.Literals.DIPOLE_ARRAY__LOADS);
			childrenFeatures.add(DesignPackage.Literals.DIPOLE_ARRAY__OVERRIDES);
			childrenFeatures.add(DesignPackage.Literals.DIPOLE_ARRAY__PAIRS);
		}
		return childrenFeatures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EStructuralFeature getChildFeature(Object object, Object child) {
		// Check the type of the specified child object and return the proper feature to use for
		// adding (see {@link AddCommand}) it as a child.

		return super.getChildFeature(object, child);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		String label = ((DipoleArray)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_DipoleArray_type") :
			getString("_UI_DipoleArray_type") + " " + label;
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(DipoleArray.class)) {
			case DesignPackage.DIPOLE_ARRAY__NAME:
			case DesignPackage.DIPOLE_ARRAY__WIRING:
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_X:
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Y:
			case DesignPackage.DIPOLE_ARRAY__ORIGIN_Z:
			case DesignPackage.DIPOLE_ARRAY__ROTATION_X:
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Y:
			case DesignPackage.DIPOLE_ARRAY__ROTATION_Z:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case DesignPackage.DIPOLE_ARRAY__DIPOLE:
			case DesignPackage.DIPOLE_ARRAY__LINE:
			case DesignPackage.DIPOLE_ARRAY__STUB:
			case DesignPackage.DIPOLE_ARRAY__LOADS:
			case DesignPackage.DIPOLE_ARRAY__OVERRIDES:
			case DesignPackage.DIPOLE_ARRAY__PAIRS:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), true, false));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * This adds {@link org.eclipse.emf.edit.command.CommandParameter}s describing the children
	 * that can be created under this object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected void collectNewChildDescriptors(Collection<Object> newChildDescriptors, Object object) {
		super.collectNewChildDescriptors(newChildDescriptors, object);

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__DIPOLE,
				 DesignFactory.eINSTANCE.createDipoleTemplate()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LINE,
				 DesignFactory.eINSTANCE.createLine()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LINE,
				 DesignFactory.eINSTANCE.createPairOverride()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LINE,
				 DesignFactory.eINSTANCE.createConnection()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__STUB,
				 DesignFactory.eINSTANCE.createCentreStub()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LOADS,
				 DesignFactory.eINSTANCE.createTuning()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LOADS,
				 DesignFactory.eINSTANCE.createFixedImpedance()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LOADS,
				 DesignFactory.eINSTANCE.createRlcLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LOADS,
				 DesignFactory.eINSTANCE.createShortCircuit()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LOADS,
				 DesignFactory.eINSTANCE.createOpenCircuit()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LOADS,
				 DesignFactory.eINSTANCE.createStubLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LOADS,
				 DesignFactory.eINSTANCE.createMeasuredLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__LOADS,
				 DesignFactory.eINSTANCE.createSwitchedLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__OVERRIDES,
				 DesignFactory.eINSTANCE.createElementOverride()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DIPOLE_ARRAY__PAIRS,
				 DesignFactory.eINSTANCE.createPairOverride()));
	}

	/**
	 * This returns the label text for {@link org.eclipse.emf.edit.command.CreateChildCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCreateChildText(Object owner, Object feature, Object child, Collection<?> selection) {
		Object childFeature = feature;
		Object childObject = child;

		boolean qualify =
			childFeature == DesignPackage.Literals.DIPOLE_ARRAY__LINE ||
			childFeature == DesignPackage.Literals.DIPOLE_ARRAY__PAIRS;

		if (qualify) {
			return getString
				("_UI_CreateChild_text2",
				 new Object[] { getTypeText(childObject), getFeatureText(childFeature), getTypeText(owner) });
		}
		return super.getCreateChildText(owner, feature, child, selection);
	}

	/**
	 * Return the resource locator for this item provider's resources.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ResourceLocator getResourceLocator() {
		return DesignEditPlugin.INSTANCE;
	}

}
