/**
 */
package org.vanatta.model.design.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EStructuralFeature;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;
import org.vanatta.model.design.FreeElement;

/**
 * This is the item provider adapter for a {@link org.vanatta.model.design.FreeElement} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class FreeElementItemProvider extends ConductorItemProvider {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FreeElementItemProvider(AdapterFactory adapterFactory) {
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
			addParasiticPropertyDescriptor(object);
			addDistributedPerPropertyDescriptor(object);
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
				 getString("_UI_FreeElement_name_feature"),
				 getString("_UI_FreeElement_name_description"),
				 DesignPackage.Literals.FREE_ELEMENT__NAME,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Parasitic feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addParasiticPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_FreeElement_parasitic_feature"),
				 getString("_UI_FreeElement_parasitic_description"),
				 DesignPackage.Literals.FREE_ELEMENT__PARASITIC,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Distributed Per feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDistributedPerPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_FreeElement_distributedPer_feature"),
				 getString("_UI_FreeElement_distributedPer_description"),
				 DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_PER,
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
			childrenFeatures.add(DesignPackage.Literals.FREE_ELEMENT__LOADS);
			childrenFeatures.add(DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD);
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
		String label = ((FreeElement)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_FreeElement_type") :
			getString("_UI_FreeElement_type") + " " + label;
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

		switch (notification.getFeatureID(FreeElement.class)) {
			case DesignPackage.FREE_ELEMENT__NAME:
			case DesignPackage.FREE_ELEMENT__PARASITIC:
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_PER:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case DesignPackage.FREE_ELEMENT__LOADS:
			case DesignPackage.FREE_ELEMENT__DISTRIBUTED_LOAD:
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
				(DesignPackage.Literals.FREE_ELEMENT__LOADS,
				 DesignFactory.eINSTANCE.createTuning()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__LOADS,
				 DesignFactory.eINSTANCE.createFixedImpedance()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__LOADS,
				 DesignFactory.eINSTANCE.createRlcLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__LOADS,
				 DesignFactory.eINSTANCE.createShortCircuit()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__LOADS,
				 DesignFactory.eINSTANCE.createOpenCircuit()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__LOADS,
				 DesignFactory.eINSTANCE.createStubLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__LOADS,
				 DesignFactory.eINSTANCE.createMeasuredLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__LOADS,
				 DesignFactory.eINSTANCE.createSwitchedLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD,
				 DesignFactory.eINSTANCE.createTuning()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD,
				 DesignFactory.eINSTANCE.createFixedImpedance()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD,
				 DesignFactory.eINSTANCE.createRlcLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD,
				 DesignFactory.eINSTANCE.createShortCircuit()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD,
				 DesignFactory.eINSTANCE.createOpenCircuit()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD,
				 DesignFactory.eINSTANCE.createStubLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD,
				 DesignFactory.eINSTANCE.createMeasuredLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD,
				 DesignFactory.eINSTANCE.createSwitchedLoad()));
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
			childFeature == DesignPackage.Literals.FREE_ELEMENT__LOADS ||
			childFeature == DesignPackage.Literals.FREE_ELEMENT__DISTRIBUTED_LOAD;

		if (qualify) {
			return getString
				("_UI_CreateChild_text2",
				 new Object[] { getTypeText(childObject), getFeatureText(childFeature), getTypeText(owner) });
		}
		return super.getCreateChildText(owner, feature, child, selection);
	}

}
