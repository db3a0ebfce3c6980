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

import org.vanatta.model.design.Design;
import org.vanatta.model.design.DesignFactory;
import org.vanatta.model.design.DesignPackage;

/**
 * This is the item provider adapter for a {@link org.vanatta.model.design.Design} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class DesignItemProvider 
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
	public DesignItemProvider(AdapterFactory adapterFactory) {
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

			addFormatVersionPropertyDescriptor(object);
			addNamePropertyDescriptor(object);
			addNotesPropertyDescriptor(object);
			addFrequencyPropertyDescriptor(object);
			addModelPropertyDescriptor(object);
			addModesPropertyDescriptor(object);
			addExactPropertyDescriptor(object);
			addGroundPropertyDescriptor(object);
			addFrequencyOffsetPropertyDescriptor(object);
			addApertureWidthPropertyDescriptor(object);
			addApertureHeightPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Format Version feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFormatVersionPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_formatVersion_feature"),
				 getString("_UI_Design_formatVersion_description"),
				 DesignPackage.Literals.DESIGN__FORMAT_VERSION,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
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
				 getString("_UI_Design_name_feature"),
				 getString("_UI_Design_name_description"),
				 DesignPackage.Literals.DESIGN__NAME,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Notes feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addNotesPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_notes_feature"),
				 getString("_UI_Design_notes_description"),
				 DesignPackage.Literals.DESIGN__NOTES,
				 true,
				 true,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Frequency feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFrequencyPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_frequency_feature"),
				 getString("_UI_Design_frequency_description"),
				 DesignPackage.Literals.DESIGN__FREQUENCY,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Model feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addModelPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_model_feature"),
				 getString("_UI_Design_model_description"),
				 DesignPackage.Literals.DESIGN__MODEL,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Modes feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addModesPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_modes_feature"),
				 getString("_UI_Design_modes_description"),
				 DesignPackage.Literals.DESIGN__MODES,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Exact feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addExactPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_exact_feature"),
				 getString("_UI_Design_exact_description"),
				 DesignPackage.Literals.DESIGN__EXACT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Ground feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addGroundPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_ground_feature"),
				 getString("_UI_Design_ground_description"),
				 DesignPackage.Literals.DESIGN__GROUND,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Frequency Offset feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFrequencyOffsetPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_frequencyOffset_feature"),
				 getString("_UI_Design_frequencyOffset_description"),
				 DesignPackage.Literals.DESIGN__FREQUENCY_OFFSET,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Aperture Width feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addApertureWidthPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_apertureWidth_feature"),
				 getString("_UI_Design_apertureWidth_description"),
				 DesignPackage.Literals.DESIGN__APERTURE_WIDTH,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Aperture Height feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addApertureHeightPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Design_apertureHeight_feature"),
				 getString("_UI_Design_apertureHeight_description"),
				 DesignPackage.Literals.DESIGN__APERTURE_HEIGHT,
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
			childrenFeatures.add(DesignPackage.Literals.DESIGN__PARAMETERS);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__ARRAYS);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__CONNECTIONS);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__PLACED_LOADS);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__SOURCES);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__SCAN);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__MODULATION);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__RADAR);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__STUDIES);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__MEASUREMENTS);
			childrenFeatures.add(DesignPackage.Literals.DESIGN__NETWORKS);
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
		String label = ((Design)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_Design_type") :
			getString("_UI_Design_type") + " " + label;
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

		switch (notification.getFeatureID(Design.class)) {
			case DesignPackage.DESIGN__FORMAT_VERSION:
			case DesignPackage.DESIGN__NAME:
			case DesignPackage.DESIGN__NOTES:
			case DesignPackage.DESIGN__FREQUENCY:
			case DesignPackage.DESIGN__MODEL:
			case DesignPackage.DESIGN__MODES:
			case DesignPackage.DESIGN__EXACT:
			case DesignPackage.DESIGN__GROUND:
			case DesignPackage.DESIGN__FREQUENCY_OFFSET:
			case DesignPackage.DESIGN__APERTURE_WIDTH:
			case DesignPackage.DESIGN__APERTURE_HEIGHT:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case DesignPackage.DESIGN__PARAMETERS:
			case DesignPackage.DESIGN__ARRAYS:
			case DesignPackage.DESIGN__CONNECTIONS:
			case DesignPackage.DESIGN__PLACED_LOADS:
			case DesignPackage.DESIGN__SOURCES:
			case DesignPackage.DESIGN__SCAN:
			case DesignPackage.DESIGN__MODULATION:
			case DesignPackage.DESIGN__RADAR:
			case DesignPackage.DESIGN__STUDIES:
			case DesignPackage.DESIGN__MEASUREMENTS:
			case DesignPackage.DESIGN__NETWORKS:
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
				(DesignPackage.Literals.DESIGN__PARAMETERS,
				 DesignFactory.eINSTANCE.createParameter()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__ARRAYS,
				 DesignFactory.eINSTANCE.createLinearArray()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__ARRAYS,
				 DesignFactory.eINSTANCE.createPlanarArray()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__ARRAYS,
				 DesignFactory.eINSTANCE.createCircularArray()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__ARRAYS,
				 DesignFactory.eINSTANCE.createCylindricalArray()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__ARRAYS,
				 DesignFactory.eINSTANCE.createSphericalArray()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__ARRAYS,
				 DesignFactory.eINSTANCE.createFreeArray()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__CONNECTIONS,
				 DesignFactory.eINSTANCE.createConnection()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__PLACED_LOADS,
				 DesignFactory.eINSTANCE.createPlacedLoad()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__SOURCES,
				 DesignFactory.eINSTANCE.createVoltageSource()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__SCAN,
				 DesignFactory.eINSTANCE.createScan()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__MODULATION,
				 DesignFactory.eINSTANCE.createModulation()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__RADAR,
				 DesignFactory.eINSTANCE.createRadar()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__STUDIES,
				 DesignFactory.eINSTANCE.createSweepStudy()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__STUDIES,
				 DesignFactory.eINSTANCE.createOptimizationStudy()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__STUDIES,
				 DesignFactory.eINSTANCE.createFrontStudy()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__STUDIES,
				 DesignFactory.eINSTANCE.createToleranceStudy()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__MEASUREMENTS,
				 DesignFactory.eINSTANCE.createMeasurement()));

		newChildDescriptors.add
			(createChildParameter
				(DesignPackage.Literals.DESIGN__NETWORKS,
				 DesignFactory.eINSTANCE.createNetworkData()));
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
